@import dev.genkan.hub.directory.item.Owners
@import dev.genkan.page.Page
@param Page page
@param Owners.Submitter submitter
@if(submitter != null)
  <div id="submitter"><dt>${page.text("directory.submitter")}</dt><dd><bdi>${submitter.name()}</bdi><small><bdi>${submitter.place()}</bdi></small></dd></div>
@endif
