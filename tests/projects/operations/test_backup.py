import gzip
import stat
import uuid
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command
from django.db import connection, transaction

from projects.models import User
from tests.database import contents

pytestmark = pytest.mark.django_db(transaction=True)
SAMPLES = {
    "BinaryField": bytes(range(256)),
    "BooleanField": True,
    "CharField": "ї'",
    "DateField": date(2026, 2, 28),
    "DateTimeField": datetime(2026, 5, 31, 23, 59, 59, 999_999, UTC),
    "DecimalField": Decimal("1.5"),
    "DurationField": timedelta(days=1, microseconds=1),
    "FloatField": 0.1 + 0.2,
    "JSONField": {"text": "Котёл\n«ДЕ»", "list": [1, 0.1, None, "null"]},
    "TextField": 'two\r\nlines \u2028 "quoted" \\ 🔥',
    "UUIDField": uuid.uuid4(),
}


@pytest.fixture
def filled():
    """A row in every table, with a value in every field: a new model or kind of field joins the test by itself."""
    with connection.constraint_checks_disabled(), transaction.atomic():
        for model in apps.get_models(include_auto_created=True):
            row = model(**{field.attname: sample(field) for field in model._meta.concrete_fields})
            row.save_base(raw=True)
    assert all(contents().values())


def sample(field):
    if field.is_relation:
        return sample(field.target_field)
    kind = field.get_internal_type()
    return 7777 if kind.endswith(("IntegerField", "AutoField")) else SAMPLES[kind]


@pytest.fixture
def backup(filled, tmp_path):
    call_command("backup", tmp_path / "site.backup")
    return tmp_path / "site.backup"


def test_every_field_of_every_model_comes_back(backup):
    before = contents()
    User.objects.update(username="changed")
    User.objects.create_user("later")
    call_command("restore", backup, replace=True)
    assert contents() == before
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600


def repacked(change):
    return lambda content: gzip.compress(change(gzip.decompress(content)))


def test_a_refused_restore_says_why_and_changes_nothing(backup):
    User.objects.create_user("later")
    before, whole = contents(), backup.read_bytes()
    with pytest.raises(CommandError, match="Add --replace"):
        call_command("restore", backup)
    for reason, spoil in (
        ("damaged", lambda content: content[:-4]),
        ("another kind of file", lambda content: b"PK" + content),
        ("not a Boilerhouse backup", lambda content: b""),
        ("incomplete", repacked(lambda text: text[: text.rindex(b'{"rows"')])),
        ("later release", repacked(lambda text: text.replace(b"0001_initial", b"9999_future"))),
    ):
        backup.write_bytes(spoil(whole))
        with pytest.raises(CommandError, match=reason):
            call_command("restore", backup, replace=True)
        assert contents() == before


def test_a_backup_of_an_earlier_schema_is_brought_up_to_date(tmp_path):
    call_command("migrate", "sessions", "zero", verbosity=0)
    User.objects.create_user("early")
    call_command("backup", tmp_path / "early.backup")
    call_command("migrate", verbosity=0)
    call_command("restore", tmp_path / "early.backup", replace=True)
    assert (User.objects.get().username, contents()["sessions.Session"]) == ("early", [])


def test_a_failed_backup_leaves_the_last_good_one(backup, monkeypatch):
    def fill_the_disk(target):
        target.write(b"half")
        raise OSError("No space left on device")

    good = backup.read_bytes()
    monkeypatch.setattr("projects.management.commands.backup.write_backup", fill_the_disk)
    with pytest.raises(CommandError, match="No space left"):
        call_command("backup", backup)
    assert (backup.read_bytes(), list(backup.parent.iterdir())) == (good, [backup])
