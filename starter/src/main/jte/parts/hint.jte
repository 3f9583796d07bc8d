@param String text
@if(!text.isEmpty())
  <p class="hint">${text}</p>
@endif
