from replpaths.solvers import CHECKS, METHODS

# Those that take any graph. The others have test_related.py.
GENERAL = [method for method in METHODS if method not in CHECKS]
