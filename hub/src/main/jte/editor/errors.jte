@import java.util.List
@import dev.genkan.language.Message
@import dev.genkan.page.Page
@param Page page
@param List<Message> messages
<div class="errors">
    @for(Message message : messages)
        <p>${page.text(message)}</p>
    @endfor
</div>
