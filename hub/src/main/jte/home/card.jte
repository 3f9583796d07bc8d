@import dev.genkan.hub.card.Card
@import dev.genkan.hub.card.CardType
@import java.util.List
@import dev.genkan.hub.note.Markdown
@import dev.genkan.validation.Normalise
@import dev.genkan.page.Page
@import dev.genkan.hub.card.Tile
@param Page page
@param Card card
!{String path = page.link("/cards/" + card.id()); boolean note = card.kind().identity() == CardType.Identity.NONE;}
!{String text = note && card.description().isEmpty() ? Markdown.excerpt(card.content(), card.name()) : card.description();}
!{long open = card.todos().stream().filter(todo -> !todo.done()).count();}
<li class="card" id="card-${card.id()}" data-id="${card.id()}" data-pinned="${card.pinned()}">
    @template.home.tile(tile = Tile.of(page, card))
    <div class="names">
        @if(card.opensAddress())
            <a id="open-${card.id()}" href="${card.link()}" target="_blank" rel="noopener noreferrer" title="${card.name()}" dir="auto">${card.name()}</a>
        @else
            <a id="open-${card.id()}" href="${path}" data-card title="${card.name()}" dir="auto">${card.name()}</a>
        @endif
        <span class="site">
            @if(card.pinned())
                ${page.icon("pin")}<span class="unseen">${page.text("card.pinned")}</span>
            @endif
            @if(card.linkStatus().equals("dead"))
                <span class="badge error">${page.text("check.dead")}</span>
            @endif
            <bdi>${card.type().equals(Card.SITE) ? card.site() : String.join(" · ", Normalise.list(List.of(page.text(card.kind().label()), card.identity(), card.url().replaceFirst("^https?://(www\\.)?", ""))))}</bdi>
        </span>
    </div>
    @if(!text.isEmpty())
        <p dir="auto">${text}</p>
    @endif
    <div class="chips">
        @if(open > 0)
            <span class="badge warning">${page.text("todos.open", open)}</span>
        @endif
        @for(String tag : card.tags())
            <bdi class="badge">${tag}</bdi>
        @endfor
    </div>
    <div class="handles">
        <button class="round" id="edit-${card.id()}" hx-get="${path}/edit" hx-target="#dialog" aria-label="${page.text("card.editNamed", card.name())}">${page.icon("edit")}</button>
        @if(card.opensAddress())
            <a class="round ${card.hasDetails() ? "filled" : ""}" id="about-${card.id()}" href="${path}" data-card aria-label="${page.text("card.detailsNamed", card.name())}">${page.icon("hub/icons.svg#details")}</a>
        @endif
    </div>
    <input type="checkbox" class="pick" id="pick-${card.id()}" aria-label="${page.text("bulk.selectNamed", card.name())}">
</li>
