"""Runs a review cycle with made-up findings on real pages, to test the reports apart from the checks."""

from dataclasses import dataclass

import pymupdf

from plancheck.checks.checklist import Checklist, Clause, Rule
from plancheck.checks.engine import Result
from plancheck.model.findings import Finding, Project
from plancheck.pipeline import Settings, open_submittal
from plancheck.reports.comments import all_comments
from plancheck.reports.outputs import write_outputs
from plancheck.reports.record import Ruling, load_review
from tests.drafting import Draft

CHECKLIST = Checklist(
    format=1,
    id="invented",
    name="Invented City",
    source="Invented radio guide",
    rules=[Rule(id="any", title="Any", citation="1", requirement="Any.", check="any", comment="Any.")],
    conditions=[Clause(citation="9.1", text="Test the system before occupancy.")],
    reviewer_items=[Clause(citation="9.2", text="Ask about the neighbors.")],
)


@dataclass(frozen=True)
class Said:
    """A finding that cites the lines holding `quote`."""

    rule: str
    status: str = "fail"
    quote: str = ""
    found: str = ""
    cause: str = ""
    severity: str = "major"

    def on(self, submittal):
        evidence = tuple(
            sheet.cite(line.box, line.text)
            for sheet in submittal.sheets
            for line in sheet.sheet.lines
            if self.quote and self.quote in line.text
        )
        return Finding(
            rule=self.rule,
            title=self.rule.capitalize(),
            status=self.status,
            citation=f"Clause {self.rule}",
            requirement=f"The {self.rule} is right.",
            found=self.found or f"The {self.rule} was looked at.",
            action=f"Fix the {self.rule}.",
            evidence=evidence,
            severity=self.severity,
            cause=self.cause,
            also=f"Look at the {self.rule} on site.",
        )


def sheet(number, *notes):
    return Draft(number, size=(1224, 792)).notes(*notes or ["CABLE IS IN CONDUIT."])


def run_cycle(out, said, drafts=None, extra=(), project="Invented Tower", **options):
    """Writes the outputs to `out`, from a plan set that is saved beside it."""
    plans = out.with_name(f"{out.name}-plans.pdf")
    with pymupdf.open() as bound:
        for draft in drafts or [sheet("R-001")]:
            bound.insert_pdf(draft.document)
        bound.save(plans)
    return report_on([plans, *extra], out, said, project, **options)


def report_on(paths, out, said, project="Invented Tower", **options):
    with open_submittal(paths, Settings(cache=False, workers=1)) as submittal:
        findings = tuple(each.on(submittal) for each in said)
        return write_outputs(Result(CHECKLIST, submittal, findings, Project(name=project)), out, **options)


def states(out):
    return [
        (comment.number, comment.parts[0].key, comment.state) for comment in all_comments(load_review(out))
    ]


def rule_on(out, key, outcome):
    review = load_review(out)
    item = next(item for item in review.items if item.key == key)
    item.ruling = Ruling(outcome=outcome, reason="Seen on site.", cycle=review.cycle)
    (out / "review.json").write_text(review.model_dump_json(), encoding="utf-8")


def pdf_text(path):
    with pymupdf.open(path) as document:
        return " ".join(" ".join(page.get_text() for page in document).split())
