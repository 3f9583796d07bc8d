@import gg.jte.Content
@import dev.genkan.hub.rights.HubPlans
@import dev.genkan.page.Page
@import dev.genkan.plan.Plan
@param Page page
@param Content fields
@param Plan plan
<h1>${page.text("directory.submit")}</h1>
<p class="lead">${page.text("directory.submit.lead", plan.limit(HubPlans.REVIEW_DAYS))} ${page.text("directory.submit.changes", plan.limit(HubPlans.FREE_MODIFICATION_DAYS))}</p>
<form method="post" action="${page.link("/directory/submit")}">
  ${fields}
  <div class="row">
    <button class="button primary">${page.text("directory.submitForReview")}</button>
    <a class="button" href="${page.link("/directory/mine")}">${page.text("action.cancel")}</a>
  </div>
</form>
