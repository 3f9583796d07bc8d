@import dev.genkan.hub.collection.Colors
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.References
@import dev.genkan.hub.tag.Tag
@param Page page
@param Tag tag
@param String logo
@if(References.isFile(tag.logo()))
    <img class="icon" src="${page.url(logo)}" alt="" loading="lazy" draggable="false">
@elseif(Colors.isHex(tag.color()))
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="8" fill="${tag.color()}" stroke="none"></circle></svg>
@else
    ${page.icon("tag")}
@endif
