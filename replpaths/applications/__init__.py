"""What replacement paths are used for: k shortest paths, prices, alignments and negative triangles."""
