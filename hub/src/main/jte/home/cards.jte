@import dev.genkan.hub.card.Card
@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@import dev.genkan.hub.home.Results
@param Page page
@param Results results
@for(Card card : results.cards())
    @template.home.card(page = page, card = card)
@endfor
@if(results.hasMore())
    !{String offset = String.valueOf(results.offset() + results.cards().size());}
    <li class="more" hx-get="${page.link(LocalPaths.withParameter("/cards/more" + results.query(), "offset", offset))}" hx-trigger="click, intersect once" hx-sync="this:drop" hx-swap="outerHTML"><button class="button">${page.text("home.more")}</button></li>
@endif
