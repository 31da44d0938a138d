package dev.lockstep.interpreter.desugar.scope;

import java.util.HashMap;
import java.util.Map;

/**
 * Remembers recent sites, so that an {@code eval} in a loop decodes its caller's scope once. The
 * scope can be shared because the code of an eval declares only in scopes of its own.
 */
public final class EvalSiteCache {
  private static final int MOST_SITES = 32;

  private final Map<String, EvalSite> sites = new HashMap<>();

  public EvalSite decode(String encoded) {
    if (sites.size() > MOST_SITES) {
      sites.clear();
    }
    EvalSite site = sites.computeIfAbsent(encoded, EvalSite::decode);
    return new EvalSite(
        site.scope(),
        new ThisBinding(site.thisBinding().kind()),
        site.strict(),
        new FreshNames(site.names().count()),
        site.referrer());
  }
}
