"""The whole database as one stream that either kind of database can take back.

The stream is gzipped JSON, one document a line: a header that names the migrations applied, then for each table
an object with its fields and an array for each row, and last an object that closes it.
"""

import base64
import gzip
import io
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time
from typing import IO, Any

from django.apps.registry import Apps
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from calculations import __version__

FORMAT = "boilerhouse-backup"
# A row may hold a PDF or a whole project file.
_ROWS_IN_MEMORY = 20


class BackupError(Exception):
    pass


def write_backup(target: IO[bytes]) -> int:
    """One consistent moment of a database that stays in use. Returns the number of rows."""
    count = 0
    with _snapshot(), gzip.open(target, "wt", compresslevel=6, encoding="ascii") as lines:

        def write(document: object) -> None:
            lines.write(json.dumps(document, default=_encode, separators=(",", ":")) + "\n")

        loader = MigrationLoader(connection)
        applied = sorted(loader.applied_migrations)
        if not applied:
            raise BackupError("The database is empty. Check DATABASE_URL and BOILERHOUSE_DATA.")
        write({"format": FORMAT, "release": __version__, "migrations": applied})
        for model in _tables(_models_at(loader, applied)):
            names = [field.attname for field in model._meta.local_concrete_fields]
            write({"model": model._meta.label, "fields": names})
            for row in model._base_manager.order_by("pk").values_list(*names).iterator(_ROWS_IN_MEMORY):
                write(row)
                count += 1
        write({"rows": count})
    return count


def restore_backup(source: IO[bytes]) -> int:
    """Replace the tables with the backup's, as they were then; `migrate` brings them up to date.

    It is one transaction: a damaged backup changes nothing. Returns the number of rows.
    """
    documents = _documents(source)
    header = next(documents, None)
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise BackupError("This is not a Boilerhouse backup.")
    migrations = [(app, name) for app, name in header["migrations"]]
    apps = _models_at(MigrationLoader(None), migrations)
    with connection.constraint_checks_disabled(), transaction.atomic():
        _drop_tables()
        _create_tables(migrations)
        # In PostgreSQL this also defers the checks again, which a migration may have made immediate.
        connection.check_constraints()
        count = _load(apps, documents)
        connection.check_constraints()
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), _tables(apps)):
                cursor.execute(statement)
    return count


@contextmanager
def _snapshot() -> Iterator[None]:
    # Not `atomic`, which in SQLite would keep every student from saving meanwhile.
    on_postgresql = connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        cursor.execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" if on_postgresql else "BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _models_at(loader: MigrationLoader, migrations: list[tuple[str, str]]) -> Apps:
    for app, name in migrations:
        if (app, name) not in loader.graph.nodes:
            raise BackupError(f"These data come from a later release (migration {app}.{name}). Upgrade first.")
    return loader.project_state(migrations).apps


def _tables(apps: Apps) -> list[type[models.Model]]:
    every = apps.get_models(include_auto_created=True)
    return sorted((model for model in every if not model._meta.proxy), key=lambda model: model._meta.label)


def _encode(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date | time) else str(value)


def _documents(source: IO[bytes]) -> Iterator[Any]:
    try:
        with gzip.open(source) as packed:
            yield from map(json.loads, io.BufferedReader(packed))
    except (EOFError, gzip.BadGzipFile, ValueError, zlib.error) as error:
        raise BackupError(f"The backup is damaged, or is another kind of file: {error}") from error


def _drop_tables() -> None:
    """Only our own: the database may hold other tables."""
    loader = MigrationLoader(connection)
    applied = [key for key in loader.applied_migrations if key in loader.graph.nodes]
    if len(applied) < len(loader.applied_migrations):
        raise BackupError("The database belongs to a later release. Restore into an empty database instead.")
    ours = [model._meta.db_table for model in _tables(_models_at(loader, applied))]
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in (*ours, "django_migrations"):
            cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(table)}{cascade}")


def _create_tables(migrations: list[tuple[str, str]]) -> None:
    executor = MigrationExecutor(connection)
    whole_plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    executor.migrate(migrations, [step for step in whole_plan if (step[0].app_label, step[0].name) in migrations])


def _load(apps: Apps, documents: Iterator[Any]) -> int:
    count, closing = 0, None
    # Read to the very end, where gzip checks the sum.
    for document in documents:
        if isinstance(document, dict) and "model" in document:
            model = apps.get_model(document["model"])
            fields = [model._meta.get_field(name) for name in document["fields"]]
        elif isinstance(document, dict):
            closing = document
        else:
            values = {field.attname: field.to_python(value) for field, value in zip(fields, document, strict=True)}
            # Raw, so that `auto_now` leaves the times alone.
            model(**values).save_base(raw=True, force_insert=True)
            count += 1
    if closing != {"rows": count}:
        raise BackupError("The backup is incomplete.")
    return count
