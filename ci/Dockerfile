# lockstep with all seven engines and the pinned suites. From the checkout's root:
#   docker build -f ci/Dockerfile -t lockstep .
FROM debian:12-slim

ENV JAVA_HOME=/opt/java/openjdk LANG=C.UTF-8
COPY --from=eclipse-temurin:25-jdk /opt/java/openjdk /opt/java/openjdk

COPY ci/install-packages /tmp/
RUN /tmp/install-packages \
  && rm -r /var/lib/apt/lists/* \
  && useradd --create-home --uid 1000 lockstep \
  && install -d -o lockstep /opt/lockstep /nightly

USER 1000
WORKDIR /opt/lockstep
COPY --chown=lockstep . .
# The first command also builds, so a container needs no network.
RUN ./lockstep corpus fetch mozilla && ./lockstep corpus fetch test262

VOLUME /nightly
CMD ["ci/nightly", "/nightly"]
