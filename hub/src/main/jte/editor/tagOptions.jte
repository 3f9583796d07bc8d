@import java.util.List
@import dev.genkan.hub.tag.Tag
@param List<Tag> tags
@for(Tag tag : tags)
    <option value="${tag.name()}"></option>
@endfor
