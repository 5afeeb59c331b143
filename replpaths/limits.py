"""Every size limit, in one place. docs/formats.md says what happens past each."""

# The largest graph that a lesson steps through.
LESSON_NODES = 150
LESSON_EDGES = 1_500

# The most nodes that the paper's matrix methods take.
MATRIX_NODES = 2_000

# The largest file, packed or unpacked.
UPLOAD_BYTES = 50 * 1024 * 1024

# The most nodes, and the most edges, of any graph.
GRAPH_SIZE = 5_000_000

# How deep the elements, brackets or braces of a file may nest.
NESTING_DEPTH = 100

# The most nodes that are made only because a header counts them.
UNLISTED_NODES = 100_000

# The most edges that are made only because DOT joins two groups of nodes.
UNLISTED_EDGES = 500_000

# The longest Python literal, in characters. Python's parser takes far more memory than JSON's.
LITERAL_LENGTH = 2_000_000

# The most edges of P that the app draws. It sends the browser all of P, and its table, for each choice.
PATH_EDGES = 50_000

# The most edges of all the replacement paths in one download, which the server builds in memory.
DOWNLOAD_EDGES = 25_000_000
