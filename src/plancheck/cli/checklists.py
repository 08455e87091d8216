"""`plancheck checklists`."""

from typing import Annotated

import typer

from plancheck.model.phrasing import counted

checklists = typer.Typer(rich_markup_mode=None)
Name = Annotated[str, typer.Argument(help="A shipped checklist's name, or the path of a .yaml file.")]


@checklists.callback(invoke_without_command=True)
def list_all(context: typer.Context) -> None:
    """List the checklists, show one, or validate your own.

    \b
    Examples:
      plancheck checklists
      plancheck checklists show boston
      plancheck checklists validate my-city.yaml
    """
    if context.invoked_subcommand:
        return
    from plancheck.checks.loading import load_checklist, shipped_names

    for checklist in map(load_checklist, shipped_names()):
        edition = f" ({checklist.edition})" if checklist.edition else ""
        print(f"{checklist.id:<17}{counted(len(checklist.rules), 'rule'):>8}  {checklist.name}{edition}")


@checklists.command()
def show(name: Name) -> None:
    """Print a checklist as a list of requirements."""
    from plancheck.checks.loading import load_checklist
    from plancheck.reports.checklist_manual import requirements_list

    print(requirements_list(load_checklist(name)), end="")


@checklists.command()
def validate(name: Name) -> None:
    """Say whether a checklist file can be used, and if not, why."""
    from plancheck.checks.loading import load_checklist

    checklist = load_checklist(name)
    print(f"{name}: {checklist.name} is valid, with {counted(len(checklist.rules), 'rule')}.")


@checklists.command()
def reference() -> None:
    """Print every check that a rule can use, with its options."""
    from plancheck.reports.checklist_manual import reference_of_checks

    print(reference_of_checks(), end="")


@checklists.command()
def schema() -> None:
    """Print the JSON Schema of a checklist, for editors."""
    from plancheck.reports.checklist_manual import editor_schema

    print(editor_schema(), end="")
