@import dev.genkan.hub.card.Alternate
@import dev.genkan.hub.card.Card
@import dev.genkan.hub.card.CardType
@import java.util.List
@import java.util.Map
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.References
@import dev.genkan.hub.card.Tile
@import dev.genkan.hub.card.Todo

@param Page page
@param Card card
@param List<Card> related
@param Boolean fetching
@param Boolean submitting
!{boolean note = card.kind().identity() == CardType.Identity.NONE; String identity = card.identity().isEmpty() ? card.url() : card.identity();}
<article class="stack" data-tick="${page.link("/cards/" + card.id() + "/tick")}" data-based-on="${card.updatedAt().toString()}" data-wide="${note}" hx-target="#dialog">
    <header class="row heading">
        @template.home.tile(tile = Tile.of(page, card))
        <div class="grow"><h2 id="dialog-title" dir="auto" tabindex="-1" autofocus>${card.name()}</h2><small>${page.text(card.kind().label())} · ${page.time(card.updatedAt())}</small></div>
        <button class="round" hx-get="${page.link("/cards/" + card.id() + "/edit")}" aria-label="${page.text("action.edit")}" title="${page.text("action.edit")}">${page.icon("edit")}</button>
        <button class="round" data-close aria-label="${page.text("action.close")}">${page.icon("close")}</button>
    </header>
    @if(!card.description().isEmpty())
        <p class="muted lines" dir="auto">${card.description()}</p>
    @endif
    @if(!identity.isEmpty())
        <div class="row identity">
            <bdi class="grow">${identity}</bdi>
            <button class="button small" data-copy="${identity}" data-copied="${page.text("action.copied")}">${page.icon("copy")}${page.text("action.copy")}</button>
            @if(card.opensAddress())
                <a class="button small" href="${card.link()}" target="_blank" rel="noopener noreferrer">${page.text("card.open")}</a>
            @elseif(card.kind().identity() == CardType.Identity.MAILBOX)
                <a class="button small" href="mailto:${org.springframework.web.util.UriUtils.encode(identity, "UTF-8").replace("%40", "@")}">${page.text("card.write")}</a>
            @endif
        </div>
    @endif
    @if(References.isFile(card.qrImage()))
        <img class="qr" src="${page.url(card.qrImage())}" alt="${page.text("field.qrImage")}">
    @endif
    @if(note)
        @template.details.markdown(page = page, markdown = card.content())
    @elseif(!card.content().isEmpty())
        <section><h3>${page.text("field.content")}</h3><p class="lines" dir="auto">${card.content()}</p></section>
    @endif
    @if(!card.todos().isEmpty())
        <section class="todos">
            <h3>${page.text("field.todos")}</h3>
            @for(Todo todo : card.todos())
                <label class="choice">
                    <input type="checkbox" checked="${(boolean) todo.done()}"><bdi>${todo.text()}</bdi>
                    @if(todo.note().matches("/cards/[1-9]\\d*"))
                        <a href="${page.link(todo.note())}" data-card>${page.text("type.note")}</a>
                    @endif
                </label>
            @endfor
        </section>
    @endif
    @if(!card.alternates().isEmpty())
        <section>
            <h3>${page.text("field.alternates")}</h3>
            @for(Alternate alternate : card.alternates())
                <p><a href="${alternate.link()}" target="_blank" rel="noopener noreferrer"><bdi>${alternate.url()}</bdi></a> <bdi class="muted">${alternate.label()}</bdi></p>
            @endfor
        </section>
    @endif
    @if(!related.isEmpty())
        <section>
            <h3>${page.text("field.related")}</h3>
            <div class="row">
                @for(Card other : related)
                    <a class="button small" href="${page.link("/cards/" + other.id())}" data-card><bdi>${other.name()}</bdi></a>
                @endfor
            </div>
        </section>
    @endif
    @if(card.type().equals(Card.SITE))
        <footer class="row apart">
            <span class="badge ${Map.of("alive", "success", "failing", "warning", "dead", "error").getOrDefault(card.linkStatus(), "")}" id="link-status">${page.text("check." + card.linkStatus())}</span>
            <small class="grow">@if(card.checkedAt() != null)${page.time(card.checkedAt())}@endif</small>
            @if(submitting)
                <a class="button small" href="${page.link("/directory/submit?card=" + card.id())}">${page.text("card.submit")}</a>
            @endif
            @if(fetching && !card.skipCheck())
                <button class="button small" id="check" hx-post="${page.link("/cards/" + card.id() + "/check")}" hx-disabled-elt="this">${page.text("check.now")}</button>
            @endif
        </footer>
    @endif
    <template data-replace>@template.home.card(page = page, card = card)</template>
</article>
