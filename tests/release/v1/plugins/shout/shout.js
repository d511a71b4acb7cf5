DDH.shout.build = ({ data }) => ({ data: { title: `${data.title}!` } });
