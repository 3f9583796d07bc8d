@param java.util.List<dev.genkan.hub.tag.Tag> tags
@for(var tag : tags)
  <option value="${tag.name()}"></option>
@endfor
