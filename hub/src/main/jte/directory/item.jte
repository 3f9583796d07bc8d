@import dev.genkan.hub.directory.company.Company
@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.hub.directory.taxonomy.Kind
@import java.util.List
@import java.time.LocalDate
@import dev.genkan.site.LocalPaths
@import dev.genkan.hub.directory.item.Owners
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.browse.PublicItem
@import dev.genkan.hub.directory.taxonomy.Terms
@import java.time.ZoneOffset
@param Page page
@param PublicItem item
@param String visit
@param List<PublicItem> related
@param Company company = null
@param Owners.Submitter submitter = null
<article class="listing">
  <a class="crumb" href="${page.link("/directory")}">${page.text("directory")}</a>
  <header class="headline">
    @template.directory.mark(page = page, content = item.content())
    <div class="grow">
      <h1><bdi>${item.content().name()}</bdi></h1>
      <p class="row muted">
        <bdi>${item.content().site()}</bdi>
        @template.directory.badges(page = page, item = item)
      </p>
    </div>
    <div class="row">
      <a class="button primary" href="${visit}" rel="nofollow ugc noopener">${page.icon("hub/directory.svg#outward")}${page.text("directory.visit")}</a>
      @if(page.user().isPresent())
        @template.directory.save(page = page, item = item)
      @else
        <a class="button" href="${page.link(LocalPaths.withParameter("/login", "callbackUrl", item.path()))}">${page.icon("hub/directory.svg#bookmark")}${page.text("directory.signInToSave")}</a>
      @endif
      @if(page.may(ContentPermissions.ITEMS_UPDATE))
        <a class="button" href="${page.link("/admin/items/" + item.id())}">${page.icon("edit")}${page.text("action.edit")}</a>
      @endif
    </div>
  </header>
  <div class="halves">
    <div class="panel">
      @template.directory.text(page = page, content = item.content())
      @if(!item.labels().isEmpty())
        <div class="labels">
          @for(Kind kind : Kind.values())
            @for(Terms.Label label : item.labels())
              @if(label.kind() == kind)
                <a class="badge" dir="auto" href="${page.link(label.path())}">${kind == Kind.TAG ? "#" : ""}${label.name()}</a>
              @endif
            @endfor
          @endfor
        </div>
      @endif
    </div>
    <dl class="panel facts">
      @if(company != null)
        <div><dt>${page.text("field.companyId")}</dt><dd><a href="${page.link(company.path())}"><bdi>${company.name()}</bdi></a></dd></div>
      @endif
      @template.directory.facts(page = page, content = item.content())
      @template.directory.submitter(page = page, submitter = submitter)
      <div><dt>${page.text("directory.listed")}</dt><dd>${page.date(LocalDate.ofInstant(item.approvedAt(), ZoneOffset.UTC))}</dd></div>
    </dl>
  </div>
  @if(!related.isEmpty())
    <section class="related">
      <h2>${page.text("directory.related")}</h2>
      @template.directory.entries(page = page, items = related)
    </section>
  @endif
</article>
