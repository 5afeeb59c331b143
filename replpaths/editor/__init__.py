"""A visitor's own graph, without Streamlit: drawing, editing, generating, solving and cutting it."""
