"""Measures solvebook's speed and memory, and prints the table of docs/speed.md."""

import argparse
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from courses import problem, write_assignment, write_course
from measure import Cost, Solvebook, medians, run, stock_typst, usual_route
from site_filter import load_and_slowest_key

SET_SIZE = 30


@dataclass(frozen=True)
class Row:
    measure: str
    result: str


def shown(cost: Cost) -> str:
    return f"{cost.seconds:.3g} s" if cost.seconds >= 1 else f"{cost.seconds * 1000:.0f} ms"


def compared(first: Cost, second: Cost, outcome: str) -> str:
    return f"{shown(first)} against {shown(second)}: {outcome}"


def one_set(tool: Solvebook, folder: Path) -> Iterator[Row]:
    course = write_course(folder, 1, SET_SIZE)
    source = tool.typst_source(course)
    ours, stock = medians(11, lambda: tool.cold_build(course), lambda: stock_typst(source))
    [usual] = medians(3, lambda: usual_route(SET_SIZE, folder / "usual.pdf"))
    gain, ratio = usual.seconds / ours.seconds, ours.seconds / stock.seconds
    yield Row(
        "A cold build of 30 spring designs, against handcalcs, pandoc and pdflatex",
        compared(ours, usual, f"{gain:.0f} times faster"),
    )
    yield Row(
        "The same, against stock Typst on our `.typ`",
        compared(ours, stock, f"{ratio:.2f} times"),
    )
    text = (course / "problems/set-1.yaml").read_text()
    saved = tool.watch(course, [text.replace(problem(3 * edit), problem(1000 + edit)) for edit in range(9)])
    yield Row(
        "`watch`, from saving one problem of 30 to the new PDF, against a cold build",
        compared(saved, ours, f"{saved.seconds / ours.seconds:.2f} times"),
    )


def many_sets(tool: Solvebook, folder: Path) -> Iterator[Row]:
    some, many = (write_course(folder / str(sets), sets, SET_SIZE) for sets in (40, 400))
    one, two = medians(5, lambda: tool.cold_build(some, "--jobs", "1"), lambda: tool.cold_build(some, "--jobs", "2"))
    gain = one.seconds / two.seconds
    yield Row("40 sets, two jobs against one", compared(two, one, f"{gain:.2f} times"))
    [again] = medians(5, lambda: tool.build(some, "--jobs", "2"))
    share = 100 * again.seconds / two.seconds
    yield Row("A rebuild of 40 sets with nothing changed", compared(again, two, f"{share:.2f} %"))
    large = tool.cold_build(many, "--jobs", "2")
    ratio = large.seconds / two.seconds
    yield Row("400 sets against 40", compared(large, two, f"{ratio:.1f} times"))
    yield Row(
        "Peak memory for 400 sets, against 40",
        f"{large.megabytes:.0f} MB against {two.megabytes:.0f} MB",
    )
    [checked] = medians(3, lambda: tool.check(many))
    share = 100 * checked.seconds / large.seconds
    yield Row(
        "`check` on 12,000 problems, against building them",
        compared(checked, large, f"{share:.2f} %"),
    )


def long_set(tool: Solvebook, folder: Path) -> Iterator[Row]:
    short, long = (write_course(folder / str(size), 1, size) for size in (100, 1000))
    short_source, long_source = tool.typst_source(short), tool.typst_source(long)
    ours_short, ours_long, stock_short, stock_long = medians(
        3,
        lambda: tool.cold_build(short),
        lambda: tool.cold_build(long),
        lambda: stock_typst(short_source),
        lambda: stock_typst(long_source),
    )
    ratio, stock_ratio = ours_long.seconds / ours_short.seconds, stock_long.seconds / stock_short.seconds
    yield Row(
        "One set of 1,000 problems against 100",
        compared(ours_long, ours_short, f"{ratio:.1f} times (stock Typst: {stock_ratio:.1f})"),
    )


def assignment(tool: Solvebook, folder: Path) -> Iterator[Row]:
    course = write_assignment(folder, students=60, size=5)
    [cost] = medians(3, lambda: tool.cold_build(course))
    yield Row("Sheets and keys for 60 students × 5 problems", shown(cost))


def site(tool: Solvebook, folder: Path) -> Iterator[Row]:
    course = write_course(folder, 100, 50)
    (course / "solvebook.yaml").write_text("publish: {pdf: false}\n")
    run(tool.binary, "build", course, "--format", "html")
    loaded, key = load_and_slowest_key(course / "out/index.html")
    result = f"{shown(key)} for the slowest key; the page loads in {shown(loaded)}"
    yield Row("Searching a site of 5,000 questions", result)


GROUPS: dict[str, Callable[[Solvebook, Path], Iterator[Row]]] = {
    "one-set": one_set,
    "many-sets": many_sets,
    "long-set": long_set,
    "assignment": assignment,
    "site": site,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="a release build of solvebook")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=list(GROUPS), help="the groups of rows to measure")
    arguments = parser.parse_args()
    print("| Measure | Result |\n|---|---|")
    for name in arguments.only:
        with tempfile.TemporaryDirectory() as folder:
            for row in GROUPS[name](Solvebook(arguments.binary.resolve()), Path(folder)):
                print(f"| {row.measure} | {row.result} |", flush=True)


if __name__ == "__main__":
    main()
