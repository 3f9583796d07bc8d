@import dev.genkan.hub.collection.Colors
@import dev.genkan.hub.card.Tile
@param Tile tile
@if(!tile.picture().isEmpty())
    <img class="tile" src="${tile.picture()}" alt="" loading="lazy" draggable="false">
@else
    <%-- SVG attributes, as the content security policy allows no inline style. --%>
    <svg class="tile ${tile.color().isEmpty() ? "hue hue-" + tile.hue() : ""}" viewBox="0 0 40 40" aria-hidden="true">
        <rect width="40" height="40" fill="${tile.color().isEmpty() ? null : tile.color()}"></rect>
        <text x="20" y="20" font-size="${tile.fontSize()}" fill="${tile.color().isEmpty() ? null : Colors.inkOn(tile.color())}">${tile.letters()}</text>
    </svg>
@endif
