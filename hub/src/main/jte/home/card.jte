@import dev.genkan.hub.home.Tile
@param dev.genkan.page.Page page
@param dev.genkan.hub.card.Card card
@param boolean replacing = false
<li class="card" id="card-${card.id()}" hx-swap-oob="${replacing ? "true" : null}">
  <span class="tile hue-${Tile.hue(card)}" aria-hidden="true">${Tile.letter(card)}</span>
  <div class="names">
    <a href="${card.url()}" target="_blank" rel="noopener noreferrer" title="${card.name()}" dir="auto">${card.name()}</a>
    <span class="site">
      @if(card.pinned())
        ${page.icon("pin")}<span class="unseen">${page.text("card.pinned")}</span>
      @endif
      <bdi>${card.site()}</bdi>
    </span>
  </div>
  @if(!card.description().isEmpty())
    <p dir="auto">${card.description()}</p>
  @endif
  <div class="chips">
    @for(String tag : card.tags())
      <bdi class="badge">${tag}</bdi>
    @endfor
  </div>
  <button class="round" id="edit-${card.id()}" hx-get="${page.link("/cards/" + card.id())}" hx-target="#dialog"
          aria-label="${page.text("card.editNamed", card.name())}">${page.icon("edit")}</button>
</li>
