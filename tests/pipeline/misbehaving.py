"""What a bad file can do to the process that reads it."""

import os
import time

from plancheck.pipeline.batches import read_batch


def crash():
    os._exit(139)


def hang():
    time.sleep(600)


def swell():
    held = b"x" * (400 << 20)
    time.sleep(600)
    return len(held)


def chatter(count, progress):
    for step in range(count):
        print("noise from a library")
        progress(step)
    return "done"


def crash_on_page_two(batch, siblings, limits, progress):
    return crash() if 2 in batch.pages else read_batch(batch, siblings, limits, progress)


def audit_job(job):
    from plancheck.audit.job import check_one

    return {"crash.pdf": crash, "swell.pdf": swell}.get(job.name, lambda: check_one(job))()
