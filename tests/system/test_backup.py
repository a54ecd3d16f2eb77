"""The backup commands on PostgreSQL, and between the two databases."""

import pytest

from benchmarks.installation import PRODUCT, wait_for
from projects.models import User
from tests.database import contents
from tests.system.steps import calculated, state, submit

pytestmark = pytest.mark.system


def test_a_backup_goes_from_postgresql_to_sqlite_and_back_unchanged(installation, author, assignment, tmp_path):
    project = calculated(author)
    submit(author, project, assignment)
    submission = wait_for(project.submissions.filter(pdf_job__status="done").first, "the submission's PDF")
    pdf = author.get(f"/submissions/{submission.pk}/pdf/").body
    for service in PRODUCT:
        installation.kill(service)
    before = contents()

    def output_of(command, **options):
        done = installation.run(f"boilerhouse {command}", **options)
        assert done.returncode == 0, done.stderr.decode()
        return done.stdout

    on_sqlite = installation.environment | {"DATABASE_URL": "", "BOILERHOUSE_DATA": str(tmp_path)}
    output_of("restore -", input=output_of("backup -"), env=on_sqlite)
    backup = output_of("backup -", env=on_sqlite)

    User.objects.create_user("after-the-backup")
    output_of("restore - --replace", input=backup)
    assert contents() == before
    assert b"damaged" in installation.run("boilerhouse restore - --replace", input=backup[:-200]).stderr
    assert contents() == before

    installation.bring_up(*PRODUCT)
    assert author.get(f"/submissions/{submission.pk}/pdf/").body == pdf
    # New rows get ids that the restored ones do not have.
    assert state(author, calculated(author)) == "done"
