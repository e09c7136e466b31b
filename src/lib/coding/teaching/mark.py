"""Runs a program on every test of one task: python3 mark.py 4-widest ./a.out"""

import subprocess
import sys
from pathlib import Path

SECONDS = 5


def numbers_in(text: str) -> list[float]:
    return [float(word) for word in text.split()]


def is_right(task: str, given: str, answer: str, printed: str) -> bool:
    try:
        wanted, got = numbers_in(answer), numbers_in(printed)
    except ValueError:
        return False
    if not task.endswith("route") or wanted == [0]:
        return got == wanted
    # Any optimal route will do.
    (size, start, target, _), _, *c = map(numbers_in, given.splitlines())
    route = got[1:]
    return (
        got[:2] + got[-1:] == [wanted[0], start, target]
        and len(set(route)) == len(route)
        and all(vertex in range(int(size)) for vertex in route)
        and all(c[int(i)][int(j)] >= wanted[0] for i, j in zip(route, route[1:]))
    )


def passes(task: Path, test: Path, command: list[str]) -> bool:
    given, answer = test.read_text(), (task / "answers" / f"{test.stem}.out").read_text()
    try:
        run = subprocess.run(command, input=given, capture_output=True, text=True, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        sys.exit(f"Stopped after {SECONDS} s on {test.name}.")
    return is_right(task.name, given, answer, run.stdout)


def main() -> None:
    here = Path(__file__).parent
    if len(sys.argv) < 3 or not (here / sys.argv[1] / "answers").is_dir():
        sys.exit(__doc__)
    tests = sorted((here / "tests").glob("*.in"))
    wrong = [test.name for test in tests if not passes(here / sys.argv[1], test, sys.argv[2:])]
    if wrong:
        sys.exit(f"Wrong on {len(wrong)} of {len(tests)} tests. The smallest is {wrong[0]}.")
    print(f"Passes all {len(tests)} tests.")


if __name__ == "__main__":
    main()
