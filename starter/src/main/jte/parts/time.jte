@param java.time.Instant time
@param String utc
<time datetime="${time.toString()}">${utc} UTC</time>
