"""A visitor's own graph, without Streamlit: drawing, editing, solving and cutting it."""
