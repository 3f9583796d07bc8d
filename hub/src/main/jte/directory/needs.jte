@import dev.genkan.plan.Feature
@import dev.genkan.page.Page
@import dev.genkan.plan.PlanGuard
@import dev.genkan.plan.PlanNames
@param Page page
@param PlanGuard guard
@param Feature feature
<p class="muted">${page.text("directory.needs", PlanNames.of(guard.catalog().lowestFor(feature).orElseThrow().id()))} <a href="${page.link("/plans")}">${page.text("plans.compare")}</a></p>
