//! What the specification says of each command and the registry does not. Names are handlers' keys.

/// Sets a current value or a vertex. These are the hottest commands, and they record themselves into lists.
pub fn is_per_vertex(key: &str) -> bool {
    let keys = "vertex color secondarycolor normal texcoord multitexcoord fogcoord index edgeflag vertexattrib \
                vertexattribn";
    listed(keys, key)
}

pub fn is_allowed_in_primitive(key: &str) -> bool {
    listed("begin end material arrayelement evalcoord1 evalcoord2 evalpoint1 evalpoint2 calllist calllists", key)
}

/// Commands whose handlers put something other than themselves into an open display list.
pub fn records_itself(key: &str) -> bool {
    let keys = "begin end material rect arrayelement drawarrays drawelements drawrangeelements multidrawarrays \
        multidrawelements drawelementsbasevertex drawrangeelementsbasevertex multidrawelementsbasevertex \
        drawarraysinstanced drawelementsinstanced drawelementsinstancedbasevertex";
    is_per_vertex(key) || listed(keys, key)
}

/// Whether a command goes into an open display list (OpenGL 2.1, section 5.4, and the extensions).
pub fn is_recorded(key: &str) -> bool {
    let immediate = "newlist endlist feedbackbuffer selectbuffer rendermode clientactivetexture interleavedarrays \
        enableclientstate disableclientstate enablevertexattribarray disablevertexattribarray pushclientattrib \
        popclientattrib pixelstore readpixels flush finish aretexturesresident bindbuffer bufferdata buffersubdata \
        mapbuffer mapbufferrange unmapbuffer flushmappedbufferrange copybuffersubdata bindvertexarray lockarrays \
        unlockarrays vertexattribdivisor attachshader detachshader bindattriblocation compileshader shadersource \
        linkprogram validateprogram bindframebuffer bindrenderbuffer checkframebufferstatus fencesync \
        clientwaitsync objectlabel objectptrlabel pushdebuggroup popdebuggroup";
    let immediate_families = "get is gen delete create framebuffer renderbuffer debugmessage";
    let key = key.trim_end_matches("ext").trim_end_matches("arb");
    !(listed(immediate, key)
        || key.ends_with("pointer")
        || immediate_families.split(' ').any(|family| key.starts_with(family)))
}

/// Commands that run at once, even in an open list, when their target is a proxy.
pub fn takes_proxy_target(key: &str) -> bool {
    key.starts_with("teximage") || key.starts_with("compressedteximage") || listed("colortable histogram", key)
}

/// `EXT_vertex_array` passes a count that has no effect and that OpenGL 1.1 dropped.
pub fn is_ignored(command: &str, parameter: &str) -> bool {
    command.ends_with("PointerEXT") && parameter == "count"
}

fn listed(keys: &str, key: &str) -> bool {
    keys.split_whitespace().any(|listed| listed == key)
}
