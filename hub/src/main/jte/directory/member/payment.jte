@import dev.genkan.page.Page
@param Page page
@param String instructions
<p class="banner lines" dir="auto">${instructions.isEmpty() ? page.text("directory.ad.noInstructions") : instructions}</p>
