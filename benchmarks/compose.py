"""Reads the deployment files, so that what is tested and measured is what is shipped."""

import re
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).parents[1]


def service_line(service: str, key: str, values: Mapping[str, str]) -> str:
    """A one-line setting from a service's own block in docker-compose.yml, such as `command` or `test`."""
    block = re.findall(rf"^  {service}:\n((?:    .*\n)+)", _read("docker-compose.yml"), re.MULTILINE)[0]
    return _filled(re.findall(rf"^ +{key}: (.+)$", block, re.MULTILINE)[0], values)


def container_environment(typed: Mapping[str, str]) -> dict[str, str]:
    """What a container gets from the image, the compose file, and a .env.example with `typed` filled in."""
    image = dict(re.findall(r"^ENV (\w+)=(.*)$", _read("Dockerfile"), re.MULTILINE))
    del image["PATH"]
    env_file = dict(re.findall(r"^(\w+)=(.*)$", _read(".env.example"), re.MULTILINE)) | dict(typed)
    shared = re.findall(r"^    (\w+_URL): (.+)$", _read("docker-compose.yml"), re.MULTILINE)
    return image | env_file | {name: _filled(value, env_file) for name, value in shared}


def _read(name: str) -> str:
    return (ROOT / name).read_text()


def _filled(text: str, values: Mapping[str, str]) -> str:
    return re.sub(r"\$\{(\w+)[^}]*\}", lambda match: values[match[1]], text)
