FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/boilerhouse
COPY requirements.txt /source/
RUN /opt/boilerhouse/bin/pip install --no-cache-dir --requirement /source/requirements.txt
COPY . /source
RUN /opt/boilerhouse/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim-bookworm
RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 boilerhouse
COPY --from=build /opt/boilerhouse /opt/boilerhouse
ENV PATH=/opt/boilerhouse/bin:$PATH
ENV PRODUCTION=true
ENV LISTEN_ON=0.0.0.0
ENV PYTHONUNBUFFERED=1
USER boilerhouse
WORKDIR /home/boilerhouse
EXPOSE 8000
CMD ["boilerhouse", "start", "web"]
