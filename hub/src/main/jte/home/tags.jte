@import dev.genkan.paging.Listing
@import java.util.Map
@import dev.genkan.page.Page
@import dev.genkan.paging.Paging
@import dev.genkan.hub.home.Results
@import dev.genkan.hub.tag.Tag
@param Page page
@param Listing<Tag> tags
@param Map<String, Long> counts
@param Results results
!{long current = results.tag() == null ? 0 : results.tag().id();}
@if(tags.page() == 1)
    @for(String[] view : new String[][] {{"all", "/", "grid"}, {"note", "/?type=note", "file"}, {"social", "/?type=social", "users"}, {"dead", "/?status=dead", "close"}})
        @if(view[0].equals("all") || counts.get(view[0]) > 0)
            <a class="item" id="view-${view[0]}" href="${page.link(view[1])}" aria-current="${results.view().equals(view[0]) ? "page" : null}">
                ${page.icon(view[2])}<span class="label">${page.text("home." + view[0])}</span><small>${page.text("number", counts.get(view[0]))}</small>
            </a>
        @endif
    @endfor
    <div class="caption" id="tags-caption">
        <h2>${page.text("field.tags")}</h2>
        <button class="round" hx-get="${page.link("/tags/new")}" hx-target="#dialog" title="${page.text("tag.add")}" aria-label="${page.text("tag.add")}">${page.icon("plus")}</button>
    </div>
@endif
@for(Tag tag : tags.items())
    <a class="item" id="tag-${tag.id()}" data-id="${tag.id()}" href="${page.link("/?tag=" + tag.id())}" aria-current="${current == tag.id() ? "page" : null}" draggable="false">
        @template.home.tagMark(page = page, tag = tag, logo = tag.logo())
        <bdi class="label">${tag.name()}</bdi><small>${page.text("number", tag.count())}</small>
    </a>
@else
    <p class="hint">${page.text("tag.none")}</p>
@endfor
@if(tags.hasMore())
    <button class="item" hx-get="${page.link("/tags?page=" + (tags.page() * tags.limit() / Paging.MOST + 1) + "&tag=" + current)}" hx-trigger="click, intersect once" hx-swap="outerHTML">${page.text("home.more")}</button>
@endif
