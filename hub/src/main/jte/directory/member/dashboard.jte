@import dev.genkan.hub.directory.submission.Dashboard
@import dev.genkan.validation.Form
@import dev.genkan.hub.rights.HubPlans
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.plan.Limit
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.plan.Plan
@import dev.genkan.plan.PlanNames
@param Page page
@param Dashboard.Summary summary
@param Listing<Dashboard.Line> lines
@param Form<?> filter
@param Plan plan
!{boolean deleted = filter.checked("deleted");}
!{long there = deleted ? summary.deleted() : summary.counts().total();}
@template.directory.member.tabs(page = page, current = deleted ? "deleted" : "items")
@if(!deleted && there > 0)
  <dl class="figures">
    @template.directory.counts(page = page, counts = summary.counts())
    @if(summary.visits() != null)
      <div><dt>${page.text("directory.views")}</dt><dd>${page.text("number", summary.visits().views())}</dd></div>
      <div><dt>${page.text("directory.clicks")}</dt><dd>${page.text("number", summary.visits().clicks())}</dd></div>
    @endif
  </dl>
@endif
@if(there > 1 || there > lines.total())
  @template.directory.itemFilter(page = page, filter = filter, path = "/directory/mine")
@endif
@if(there == 0)
  <div class="empty">
    ${page.icon(deleted ? "trash" : "hub/directory.svg#compass")}
    <h2>${page.text(deleted ? "directory.deleted.empty" : "directory.mine.empty")}</h2>
    <p class="muted">${page.text(deleted ? "directory.deleted.empty.lead" : "directory.mine.empty.lead")}</p>
  </div>
@elseif(lines.items().isEmpty())
  <p class="panel muted">${page.text("list.noMatch")}</p>
@endif
@for(Dashboard.Line line : lines.items())
  !{Item item = line.item(); String path = "/directory/mine/items/" + item.id();}
  <section class="panel own">
    <div class="portrait">
      @template.directory.mark(page = page, content = item.latest())
      <div class="grow">
        <h2>
          @if(item.isPublic())
            <a href="${page.link(item.path())}"><bdi>${item.latest().name()}</bdi></a>
          @else
            <bdi>${item.latest().name()}</bdi>
          @endif
        </h2>
        <small>
          <bdi>${item.latest().site()}</bdi>
          @if(item.isWaiting())
            · ${page.text("directory.due")} ${page.time(item.dueAt())}
          @endif
          @if(line.visits() != null && item.approvedAt() != null)
            · ${page.text("directory.visits", line.visits().views(), line.visits().clicks())}
          @endif
        </small>
      </div>
      <div class="row">@template.directory.status(page = page, item = item)</div>
    </div>
    @template.directory.reason(page = page, reason = item.reason())
    @if(!deleted)
      <div class="row">
        <a class="button small" href="${page.link(path)}">${page.icon("edit")}${page.text("action.edit")}</a>
        @if(item.isPublic())
          <a class="button small" href="${page.link(path + "/statistics")}">${page.icon("chart")}${page.text("directory.statistics")}</a>
          <a class="button small" href="${page.link(path + "/sponsor")}">${page.icon("star")}${page.text("directory.ad.book")}</a>
        @endif
        @if(item.proposal() != null)
          @template.directory.post(page = page, path = path + "/withdraw", label = "directory.withdraw")
        @endif
        @template.directory.post(page = page, path = path + "/delete", label = "action.delete", style = "small danger")
      </div>
    @elseif(!item.deletedByStaff())
      @template.directory.post(page = page, path = path + "/restore", label = "directory.restore")
    @endif
  </section>
@endfor
${page.pager(lines)}
<p class="hint" id="plan">
  ${page.text(plan.limit(HubPlans.MAX_SUBMISSIONS) == Limit.UNLIMITED ? "directory.plan" : "directory.plan.used", PlanNames.of(plan.id()), summary.counts().total(), plan.limit(HubPlans.MAX_SUBMISSIONS))}
  <a href="${page.link("/plans")}">${page.text("plans.compare")}</a>
  @if(summary.supportContact() != null)
    <br>${page.text("directory.support")} <a href="mailto:${summary.supportContact()}"><bdi>${summary.supportContact()}</bdi></a>
  @endif
</p>
