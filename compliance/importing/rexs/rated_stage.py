"""Holds a stage that is rated, while its load and its place in a train are worked out."""

from dataclasses import dataclass

from compliance.importing.draft import Draft
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.stage_loads import StageLoad


@dataclass(eq=False)
class RatedStage:
    """A stage, its keys and remarks, and what is known of its load."""

    stage: Stage
    draft: Draft
    # The materials, tools, reliefs and oil that were read for it.
    attached: list[Component]
    # Of a planetary stage. Empty if the file does not tell.
    held: str = ""
    load: StageLoad | None = None
    # Why it has no load.
    unsolved: str = ""
    driver: str = ""
    # What the friction of worms adds to its torque, where the file states the torque behind them.
    loss_factor: float = 1
    # Its own part in that, if it is such a worm.
    efficiency: float = 1

    @property
    def turning(self) -> list[str]:
        """The two members that take the power in and out."""
        return [name for name in self.stage.members if name != (self.held or "ring")]

    @property
    def driven(self) -> str:
        """The member that gives the power out."""
        return self.other(self.driver)

    def other(self, member: str) -> str:
        """Returns the member that turns beside this one."""
        return next(name for name in self.turning if name != member)
