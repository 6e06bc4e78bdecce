"""Runs the Dockerfile's own instructions without a container engine, and checks the service that they start.

Usage, as root: image.py JAVA_25_HOME PORT. The image's folders are put under a temporary one.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

SECONDS_TO_START = 90


@dataclass
class Image:
    java_home: str
    workdir: Path = Path()
    user: int = 0
    environment: dict[str, str] = field(default_factory=lambda: dict(os.environ))
    health_check: list[str] = field(default_factory=list)
    entrypoint: list[str] = field(default_factory=list)

    def apply(self, instruction: str, text: str) -> None:
        if instruction == "FROM":
            if "temurin:25" in text:
                self.environment = {"PATH": f"{self.java_home}/bin:/usr/bin:/bin"}
        elif instruction == "WORKDIR":
            self.workdir = Path(text)
            self.workdir.mkdir()
        elif instruction == "COPY":
            *sources, target = (word for word in text.split() if not word.startswith("--"))
            for source in map(Path, sources):
                if source.is_dir():
                    shutil.copytree(source, self.workdir / target, dirs_exist_ok=True)
                else:
                    shutil.copy2(source, self.workdir / target)
        elif instruction == "RUN":
            subprocess.run(text, shell=True, check=True, cwd=self.workdir, env=self.environment)
        elif instruction == "USER":
            self.user = int(text)
        elif instruction == "ENV":
            self.environment.update(re.findall(r"(\w+)=(\S*)", text))
        elif instruction == "HEALTHCHECK":
            self.health_check = json.loads(text.partition(" CMD ")[2])
        elif instruction == "ENTRYPOINT":
            self.entrypoint = json.loads(text)
        elif instruction not in ("VOLUME", "EXPOSE"):
            sys.exit(f"This check does not know the instruction {instruction}.")

    def start(self, command: list[str]) -> "subprocess.Popen[str]":
        return subprocess.Popen(command, cwd=self.workdir, env=self.environment, user=self.user, group=self.user,
                                extra_groups=[], text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def is_healthy(self) -> bool:
        with self.start(self.health_check) as check:
            check.communicate()
            return check.returncode == 0


def check(image: Image) -> None:
    if image.user == 0 or image.is_healthy():
        sys.exit("The image runs as root, or its health check passes with no service.")
    # Without AOTMode, a cache that the JVM cannot use is passed over with a warning.
    image.environment["JAVA_TOOL_OPTIONS"] = "-XX:AOTMode=on"
    start = time.monotonic()
    with image.start(image.entrypoint) as service:
        healthy = False
        while not healthy and service.poll() is None and time.monotonic() - start < SECONDS_TO_START:
            time.sleep(0.1)
            healthy = image.is_healthy()
        seconds = time.monotonic() - start
        service.terminate()
        log = service.communicate()[0]
    if not healthy or "SEEDSTREAM_API_KEYS" not in log:
        sys.exit(f"The image did not become healthy, or did not warn that it is open to all:\n{log}")
    print(f"The image's command was healthy after {seconds:.1f} s, as user {image.user}.")


def main(java_home: str, port: str) -> None:
    with tempfile.TemporaryDirectory() as root:
        os.chmod(root, 0o755)
        dockerfile = Path("Dockerfile").read_text().replace("\\\n", " ")
        image = Image(java_home)
        for line in re.sub(r"(?<=[ =])/(build|app|data)\b", rf"{root}/\1", dockerfile).splitlines():
            if line and not line.startswith("#"):
                image.apply(*line.split(" ", 1))
        image.environment["SERVER_PORT"] = port
        check(image)


if __name__ == "__main__":
    main(*sys.argv[1:])
