@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.browse.PublicItem
@import dev.genkan.hub.directory.browse.Shelf
@import dev.genkan.hub.directory.taxonomy.Term
@param Page page
@param Shelf shelf
@param Form<?> form
@param Listing<PublicItem> listing
@param List<PublicItem> sponsors
@param List<PublicItem> featured
@param List<Term> categories
@param List<Term> tags
!{String search = form.value("search").strip();}
<div class="directory">
  <header class="shelf">
    <div class="grow">
      @if(!shelf.isFront())
        <a class="crumb" href="${page.link("/directory")}">${page.text("directory")}</a>
      @endif
      <h1><bdi>${shelf.title()}</bdi></h1>
      @if(!shelf.lead().isEmpty())
        <p class="lead"><bdi>${shelf.lead()}</bdi></p>
      @endif
      @if(!shelf.website().isEmpty())
        <a href="${shelf.website()}" rel="nofollow noopener"><bdi>${shelf.website()}</bdi></a>
      @endif
    </div>
    <a class="button primary" href="${page.link("/directory/submit")}">${page.icon("plus")}${page.text("directory.submit")}</a>
  </header>
  <form class="finder" role="search" action="${page.link(shelf.path())}">
    <div class="finder-text">
      <input type="search" name="search" value="${search}" maxlength="200" aria-label="${page.text("field.search")}" placeholder="${page.text(shelf.isFront() ? "directory.search" : "directory.searchHere")}">
      <button class="round" aria-label="${page.text("field.search")}">${page.icon("search")}</button>
    </div>
    <select name="sort" aria-label="${page.text("directory.sortBy")}" data-submit>
      <option value="">${page.text(search.isEmpty() ? "directory.sort.name" : "directory.sort.match")}</option>
      @for(String sort : List.of("name", "newest", "popular", "near"))
        @if(!sort.equals("name") || !search.isEmpty())
          <option value="${sort}" selected="${form.value("sort").equals(sort)}">${page.text("directory.sort." + sort)}</option>
        @endif
      @endfor
    </select>
  </form>
  <button class="button unfold" popovertarget="facets">${page.icon("grid")}${page.text("directory.browse")}</button>
  <nav class="facets" id="facets" popover aria-label="${page.text("directory.browse")}">
    <button class="round" popovertarget="facets" aria-label="${page.text("action.close")}">${page.icon("close")}</button>
    <div>
      @if(!tags.isEmpty())
        <h2>${page.text("directory.tags")}</h2>
        <div class="labels">
          @for(Term tag : tags)
            <a class="badge" dir="auto" href="${page.link(tag.path())}" aria-current="${tag.path().equals(shelf.path()) ? "page" : null}">#${tag.name()}</a>
          @endfor
        </div>
      @endif
      <h2>${page.text("directory.categories")}</h2>
      <a class="item" href="${page.link("/directory")}" aria-current="${shelf.isFront() ? "page" : null}">${page.text("directory.everything")}</a>
      @for(Term category : categories)
        <a class="item" href="${page.link(category.path())}" aria-current="${category.path().equals(shelf.path()) ? "page" : null}"><span class="grow"><bdi>${category.name()}</bdi></span><small>${page.text("number", category.count())}</small></a>
      @endfor
    </div>
  </nav>
  <div class="stack shelves">
    @if(!sponsors.isEmpty())
      <section class="highlights" id="sponsors">
        <h2>${page.text("directory.sponsored")}</h2>
        @template.directory.entries(page = page, items = sponsors, ads = true)
      </section>
    @endif
    @if(!featured.isEmpty())
      <section class="highlights" id="featured">
        <h2>${page.text("directory.featured")}</h2>
        @template.directory.entries(page = page, items = featured)
      </section>
    @endif
    @if(!listing.items().isEmpty())
      <section id="entries">
        <h2><bdi>${page.text("directory.count", listing.total())}</bdi></h2>
        @template.directory.entries(page = page, items = listing.items())
      </section>
    @elseif(shelf.isFront() && search.isEmpty() && listing.total() == 0)
      <div class="empty">
        ${page.icon("hub/directory.svg#compass")}
        <h2>${page.text("directory.empty")}</h2>
        <p class="muted">${page.text("directory.empty.lead")}</p>
        @if(page.may(ContentPermissions.ITEMS_CREATE))
          <a class="button" href="${page.link("/admin/items/import")}">${page.icon("upload")}${page.text("directory.import")}</a>
        @endif
      </div>
    @else
      <div class="empty">
        ${page.icon("search")}
        <h2>${page.text("directory.noMatch")}</h2>
        <p class="muted">${page.text("directory.noMatch.lead")}</p>
        <a class="button" href="${page.link("/directory")}">${page.text("directory.everything")}</a>
      </div>
    @endif
    ${page.pager(listing)}
  </div>
</div>
