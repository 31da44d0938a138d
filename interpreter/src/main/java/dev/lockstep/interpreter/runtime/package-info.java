/** What running code stands in: the agent, its realms, and the door to the prelude. */
package dev.lockstep.interpreter.runtime;
