"""What a production installation must be given before it may start."""

from collections.abc import Mapping

SHORTEST_SECRET = 50
# As in Django's own deployment check.
_FEWEST_DISTINCT_SIGNS = 5


def refuse_unless_ready(environment: Mapping[str, str], hosts: list[str], debug: bool) -> None:
    """Exit with every fault at once, so that the administrator needs one more try and no traceback."""
    secret, faults = environment.get("SECRET_KEY", ""), []
    if len(secret) < SHORTEST_SECRET or len(set(secret)) < _FEWEST_DISTINCT_SIGNS:
        faults.append(f"Set SECRET_KEY to {SHORTEST_SECRET} or more random characters: openssl rand -hex 32")
    if not hosts or any(sign in host for host in hosts for sign in "*/") or any(map(_has_port, hosts)):
        faults.append("Set ALLOWED_HOSTS to the site's host names, with no scheme or port: boilers.example.edu")
    if debug:
        faults.append("Unset DEBUG: it would show the settings to visitors.")
    if faults:
        raise SystemExit("\n  ".join(["Boilerhouse will not start in production mode.", *faults]))


def _has_port(host: str) -> bool:
    return ":" in host.rpartition("]")[2]
