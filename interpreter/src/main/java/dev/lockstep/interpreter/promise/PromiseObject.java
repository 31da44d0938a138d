package dev.lockstep.interpreter.promise;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Value;
import java.util.ArrayList;
import java.util.List;

/** sec-properties-of-promise-instances */
public final class PromiseObject extends JsObject {
  public enum State {
    PENDING,
    FULFILLED,
    REJECTED
  }

  /** Both reactions of one {@code then}: it is told which way the promise went. */
  interface Reaction {
    void react(boolean fulfilled, Value result);
  }

  private final List<Reaction> reactions = new ArrayList<>(1);
  private State state = State.PENDING;
  private Value result = UNDEFINED;

  public PromiseObject(JsObject prototype) {
    super(prototype);
  }

  public State state() {
    return state;
  }

  public Value result() {
    return result;
  }

  /** sec-fulfillpromise and sec-rejectpromise */
  void settle(State newState, Value newResult) {
    state = newState;
    result = newResult;
    reactions.forEach(this::subscribe);
    reactions.clear();
  }

  void subscribe(Reaction reaction) {
    if (state == State.PENDING) {
      reactions.add(reaction);
    } else {
      reaction.react(state == State.FULFILLED, result);
    }
  }
}
