@import dev.genkan.page.Page
@param Page page
@param String id
@param String prompt
<div class="picker" data-source="${page.link("/cards/suggestions")}">
    <input type="search" id="${id}" dir="auto" autocomplete="off" placeholder="${prompt}" aria-label="${prompt}">
    <div class="found"></div>
</div>
