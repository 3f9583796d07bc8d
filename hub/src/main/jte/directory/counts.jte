@import dev.genkan.hub.directory.item.Items
@import dev.genkan.page.Page
@param Page page
@param Items.Counts counts
<div><dt>${page.text("directory.status.approved")}</dt><dd>${page.text("number", counts.approved())}</dd></div>
<div><dt>${page.text("directory.status.pending")}</dt><dd>${page.text("number", counts.pending())}</dd></div>
<div><dt>${page.text("directory.status.rejected")}</dt><dd>${page.text("number", counts.rejected())}</dd></div>
