@param dev.genkan.page.Page page
@param dev.genkan.identity.CurrentUser user
@if(user.avatarPath() != null)
  <img class="avatar" src="${page.url(user.avatarPath())}" alt="">
@else
  <span class="avatar" aria-hidden="true">${Character.toString(user.displayName().codePointAt(0))}</span>
@endif
