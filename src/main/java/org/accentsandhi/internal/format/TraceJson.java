package org.accentsandhi.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.accentsandhi.Trace;

/** Writes a trace as one line of JSON. */
public final class TraceJson {
  private TraceJson() {}

  public static String render(Trace trace) {
    return JsonLine.of(trace, TraceJson::trace);
  }

  private static void trace(JsonGenerator json, Trace trace) throws IOException {
    json.writeStringField("text", trace.getAnalysis().getText());
    json.writeStringField("prosody", ProsodyFormat.render(trace.getAnalysis()));
    JsonLine.array(json, "decisions", trace.getDecisions(), TraceJson::decision);
  }

  private static void decision(JsonGenerator json, Trace.Decision decision) throws IOException {
    json.writeStringField("kind", JsonLine.name(decision.getKind()));
    json.writeNumberField("phrase", decision.getPhraseIndex());
    JsonLine.span(json, decision.getText(), decision.getStart(), decision.getEnd());
    outcome(json, "chosen", decision.getChosen());
    json.writeStringField("by", decision.isByModel() ? "crf" : "rule");
    JsonLine.array(json, "proposals", decision.getProposals(), TraceJson::proposal);
    JsonLine.array(json, "steps", decision.getSteps(), TraceJson::step);
  }

  private static void step(JsonGenerator json, Trace.Step step) throws IOException {
    json.writeStringField("step", JsonLine.name(step.getKind()));
    json.writeStringField("text", step.getText());
    json.writeStringField("before", step.getBefore());
    json.writeStringField("after", step.getAfter());
    JsonLine.array(json, "proposals", step.getProposals(), TraceJson::proposal);
  }

  private static void proposal(JsonGenerator json, Trace.Proposal proposal) throws IOException {
    json.writeStringField("rule", proposal.getRule().getName());
    json.writeStringField("file", proposal.getRule().getFile());
    json.writeNumberField("line", proposal.getRule().getLine());
    json.writeStringField("verb", JsonLine.name(proposal.getVerb()));
    outcome(json, "outcome", proposal.getOutcome());
    json.writeStringField("notation", proposal.getNotation());
    json.writeStringField("fate", JsonLine.name(proposal.getFate()));
    JsonLine.probability(json, proposal.getProbability());
    if (!proposal.getEvidence().isEmpty()) {
      json.writeObjectFieldStart("evidence");
      for (Map.Entry<String, Double> feature : proposal.getEvidence().entrySet()) {
        json.writeNumberField(feature.getKey(), feature.getValue());
      }
      json.writeEndObject();
    }
  }

  private static void outcome(JsonGenerator json, String name, Object outcome) throws IOException {
    json.writeFieldName(name);
    if (outcome instanceof Integer number) {
      json.writeNumber(number);
    } else {
      json.writeString(
          outcome instanceof Enum<?> constant ? JsonLine.name(constant) : outcome.toString());
    }
  }
}
