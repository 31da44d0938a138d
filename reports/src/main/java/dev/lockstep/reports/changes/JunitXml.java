package dev.lockstep.reports.changes;

import dev.lockstep.harness.compare.Change;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.result.RunManifest;
import dev.lockstep.harness.result.RunManifest.EngineInfo;
import java.io.StringWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A comparison for a CI server: a suite for each engine and a case for each change. Only a
 * regression fails. One case stands for all that did not change, which are too many to list.
 */
public final class JunitXml {
  private enum Result {
    PASSED,
    FAILED,
    SKIPPED
  }

  private record Case(String name, Result result, String message) {}

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(Comparison comparison) {
    Map<String, List<Case>> suites = new LinkedHashMap<>();
    for (EngineInfo engine : comparison.after().engines()) {
      boolean compared = comparison.compared() > 0 && comparison.engines().contains(engine.id());
      suites.put(engine.id(), compared ? casesOf(engine.id(), comparison) : notCompared());
    }
    return document(suites);
  }

  /** For a run with nothing before it. */
  public static String ofFirst(RunManifest run) {
    Map<String, List<Case>> suites = new LinkedHashMap<>();
    run.engines().forEach(engine -> suites.put(engine.id(), notCompared()));
    return document(suites);
  }

  private static List<Case> notCompared() {
    return List.of(
        new Case("unchanged tests", Result.SKIPPED, "No earlier results to compare with"));
  }

  private static List<Case> casesOf(String engine, Comparison comparison) {
    List<Change> changes =
        comparison.changes().stream().filter(change -> change.engine().equals(engine)).toList();
    String unchanged = Phrases.tests(comparison.compared() - Phrases.testsIn(changes));
    return Stream.concat(
            changes.stream().map(JunitXml::caseOf),
            Stream.of(new Case("unchanged tests", Result.PASSED, unchanged)))
        .toList();
  }

  private static Case caseOf(Change change) {
    Result result =
        switch (change.type()) {
          case REGRESSION -> Result.FAILED;
          case FIX -> Result.PASSED;
          case FLAKY, OTHER -> Result.SKIPPED;
        };
    String message = change.type().label() + ": " + Phrases.step(change) + ". " + change.reason();
    return new Case(change.path() + Phrases.remarks(change), result, message.strip());
  }

  private static String document(Map<String, List<Case>> suites) {
    var text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(suites);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to a string cannot fail", e);
    }
    return text + "\n";
  }

  private void write(Map<String, List<Case>> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("testsuites", "lockstep");
    for (var suite : suites.entrySet()) {
      List<Result> results = suite.getValue().stream().map(Case::result).toList();
      start("testsuite", suite.getKey());
      attribute("tests", results.size());
      attribute("failures", Collections.frequency(results, Result.FAILED));
      attribute("errors", 0);
      attribute("skipped", Collections.frequency(results, Result.SKIPPED));
      for (Case each : suite.getValue()) {
        write(suite.getKey(), each);
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.close();
  }

  private void write(String engine, Case each) throws XMLStreamException {
    start("testcase", each.name());
    attribute("classname", engine);
    xml.writeStartElement(
        switch (each.result()) {
          case PASSED -> "system-out";
          case FAILED -> "failure";
          case SKIPPED -> "skipped";
        });
    if (each.result() != Result.PASSED) {
      attribute("message", each.message());
    }
    xml.writeCharacters(Phrases.printable(each.message()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void start(String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    attribute("name", name);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Phrases.printable(value.toString()));
  }
}
