"""Opens the console that all commands print to, and makes their tables and lists."""

from collections.abc import Iterable
from textwrap import TextWrapper

from rich import box
from rich.console import Console, ConsoleOptions, RenderableType
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from compliance.parsing.control_characters import printable

# A space at which `print_list` does not break the line. It is printed as a plain one.
NO_BREAK = "\N{NO-BREAK SPACE}"

_PIPE_WIDTH = 120
_STYLES = {"pass": "green", "fail": "bold red", "incomplete": "bold yellow"}


class _PlainConsole(Console):
    """Keeps the text of a stored file, which may come from anyone, from steering the terminal."""

    def render(self, renderable: RenderableType, options: ConsoleOptions | None = None) -> Iterable[Segment]:
        for segment in super().render(renderable, options):
            yield segment if segment.control else Segment(printable(segment.text), segment.style)


def open_console(stderr: bool = False) -> Console:
    """Opens a console with markup off, so that users' text stays text."""
    console = _PlainConsole(markup=False, highlight=False, emoji=False, stderr=stderr)
    if not console.is_terminal:
        console.width = _PIPE_WIDTH
    return console


def verdict_text(verdict: str) -> Text:
    """Writes a verdict in capitals and in its colour."""
    return Text(verdict.upper(), style=_STYLES[verdict])


def plain_table(*labels: str, figures: Iterable[str] = ()) -> Table:
    """Makes a table with columns of text, and then the right-aligned columns of `figures`."""
    table = Table(*labels, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column in table.columns:
        # An id that is cut short could not be typed.
        column.overflow = "fold"
    for heading in figures:
        table.add_column(heading, justify="right", no_wrap=True)
    return table


def fitted(console: Console, table: Table) -> Table:
    """Breaks the headings of a table over two lines if it is too wide, so that its rows need not break."""
    if console.measure(table, options=console.options.update_width(2 * console.width)).maximum > console.width:
        for column in table.columns:
            column.header = str(column.header).replace(" ", "\n", 1)
    return table


def print_list(console: Console, heading: str, rows: Iterable[tuple[str, str]]) -> None:
    """Prints labelled paragraphs under a heading, or nothing if there are none."""
    listed = list(rows)
    if listed:
        console.print(f"\n{heading}", style="bold")
    margin = max((len(label) for label, _ in listed), default=0)
    wrap = TextWrapper(max(console.width - margin - 4, 30), break_long_words=False, break_on_hyphens=False).wrap
    for label, paragraph in listed:
        for index, line in enumerate(line for part in paragraph.splitlines() for line in wrap(part)):
            console.print(
                Text.assemble((f"  {'' if index else label:{margin}}  ", "dim"), line.replace(NO_BREAK, " ")),
                soft_wrap=True,
            )
