@import dev.genkan.session.Device
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param List<Device> devices
<section class="panel" id="devices">
  <h2>${page.text("profile.devices")}</h2>
  <ul class="list">
    @for(Device device : devices)
      <li>
        ${page.icon("device")}
        <span class="grow">
          <bdi>${device.name().isEmpty() ? page.text("profile.devices.unknown") : device.name()}</bdi>
          <small><bdi>${device.address()}</bdi> · ${page.text("lastUsed")} ${page.time(device.lastUsedAt())}</small>
        </span>
        @if(device.current())
          <span class="badge success">${page.text("profile.devices.this")}</span>
        @else
          @template.parts.post(page = page, path = "/profile/sessions/" + device.id() + "/delete", label = page.text("signOut"))
        @endif
      </li>
    @endfor
  </ul>
  <form class="row" method="post" action="${page.link("/auth/signout")}">
    ${page.csrf()}
    <button class="button" name="everywhere" value="true">${page.text("signOut.everywhere")}</button>
  </form>
</section>
