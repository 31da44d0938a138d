@import dev.lockstep.harness.result.RunManifest
@import dev.lockstep.reports.page.Page
@param RunManifest run
@param Page.Assets assets
@param int runs
@param int otherRuns
@param String reportUrl
@template.page(
  run = run,
  assets = assets,
  footerTitle = "The latest run",
  facts = @`
    @if(!reportUrl.isEmpty())
      <dt>Report</dt>
      <dd><a id="report" href="${reportUrl}">${reportUrl}</a></dd>
    @endif
    <dt>Runs shown</dt>
    <dd>
      ${runs}
      @if(otherRuns > 0)
        of ${runs + otherRuns}. The others came later, or have another selection or profile.
      @endif
    </dd>
  `
)
