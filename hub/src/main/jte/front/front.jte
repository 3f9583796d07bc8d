@import dev.genkan.hub.front.FrontPage
@import java.util.List
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.References
@import dev.genkan.hub.tag.Tag
@param Page page
@param List<Tag> tags
@param Tag shown
@param Listing<FrontPage.Entry> entries
<div class="home">
    <aside class="sidebar">
        <nav class="tags" aria-label="${page.text("field.tags")}">
            @for(Tag tag : tags)
                <a class="item" href="${page.link("/front?tag=" + tag.id())}" aria-current="${tag.id() == shown.id() ? "page" : null}">
                    @template.home.tagMark(page = page, tag = tag, logo = "/front/files/" + String.join("", References.files(tag.logo())))
                    <bdi class="label">${tag.name()}</bdi>
                </a>
            @endfor
        </nav>
    </aside>
    <section class="results">
        <header class="row"><h1 dir="auto">${shown.name()}</h1><p class="muted about" dir="auto">${shown.description()}</p></header>
        <ul class="cards">
            @for(FrontPage.Entry entry : entries.items())
                <li class="card">
                    @template.home.tile(tile = entry.tile())
                    <div class="names">
                        @if(entry.link().isEmpty())
                            <bdi>${entry.name()}</bdi>
                        @else
                            <a href="${entry.link()}" rel="noopener noreferrer" title="${entry.name()}" dir="auto">${entry.name()}</a>
                        @endif
                        <span class="site"><bdi>${entry.subtitle()}</bdi></span>
                    </div>
                    @if(!entry.description().isEmpty())
                        <p dir="auto">${entry.description()}</p>
                    @endif
                </li>
            @endfor
        </ul>
        ${page.pager(entries)}
    </section>
</div>
