"""tap.py FILE: runs its unittest cases, and prints a line for each as the other tests do."""

import runpy
import sys
import unittest


class Tap(unittest.TextTestResult):
    def addSuccess(self, test):
        print("ok", test.id())


names = runpy.run_path(sys.argv[1], run_name="tests")
cases = [case for case in names.values()
         if isinstance(case, type) and issubclass(case, unittest.TestCase)]
suite = unittest.TestSuite(map(unittest.defaultTestLoader.loadTestsFromTestCase, cases))
result = unittest.TextTestRunner(resultclass=Tap, verbosity=0).run(suite)
for test, _ in result.failures + result.errors:
    print("not ok", test.id())
sys.exit(not result.wasSuccessful() or result.testsRun == 0)
