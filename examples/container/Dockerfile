# Any base with awk will do.
ARG BASE_IMAGE=busybox:stable
FROM ${BASE_IMAGE}

COPY spring.awk /opt/spring.awk
CMD ["awk", "-f", "/opt/spring.awk"]
