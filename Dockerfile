# A base needs glibc, libstdc++, a shell, and Python 3.11 or later with venv as `python3`.
ARG BASE_IMAGE=python:3.11-slim

FROM ${BASE_IMAGE} AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
RUN python3 -m venv /opt/madserve
WORKDIR /source

# The dependencies come first, so that a change of the source keeps their layer.
COPY pyproject.toml requirements.lock ./
RUN python3 -c "import tomllib; \
print(*tomllib.load(open('pyproject.toml', 'rb'))['project']['dependencies'], sep='\n')" >needed.txt \
    && /opt/madserve/bin/pip install --constraint requirements.lock --requirement needed.txt
COPY . .
RUN /opt/madserve/bin/pip install --no-deps .

FROM ${BASE_IMAGE}
COPY --from=build /opt/madserve /opt/madserve
# The import makes an unfit base fail the build, not the first start.
RUN /opt/madserve/bin/python -c "import madserve.api.server, madserve.dispatch.worker, psycopg" \
    && mkdir --mode 700 /data && chown 10001:10001 /data
ENV PATH=/opt/madserve/bin:/usr/local/bin:/usr/bin:/bin \
    HOME=/data \
    MADSERVE_DATA_DIR=/data \
    MADSERVE_HOST=0.0.0.0
USER 10001:10001
WORKDIR /data
EXPOSE 8000
ENTRYPOINT ["madserve"]
CMD ["serve"]
